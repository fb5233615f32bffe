/** A problem that the user can fix. It is shown without a stack. */
export class UserError extends Error {}
