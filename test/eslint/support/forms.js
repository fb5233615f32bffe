// The two settings under which the rule fixes: "library" imports, and "global" calls `Object.size`.
export const globalRules = { "object-size/prefer-object-size": ["error", { import: false }] };

export const configOf = ({ configs }, form) =>
  form === "global" ? { ...configs.recommended, rules: globalRules } : configs[form];

/** RuleTester's cases, with the option for the global methods. */
export const asGlobal = ({ valid, invalid }) => {
  const withOption = (test) => ({
    ...(test.code ? test : { code: test }),
    options: [{ import: false }],
  });
  return { valid: valid.map(withOption), invalid: invalid.map(withOption) };
};
