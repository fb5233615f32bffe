// Edits documents, and prints the update that each would send. It opens no connection.
import mongoose from "mongoose";

const schema = { _id: Number, name: String, tags: [String], address: { city: String } };
const User = mongoose.model("User", new mongoose.Schema(schema));

for (let id = 0; id < 200; id++) {
  const user = User.hydrate({ _id: id, name: "a", tags: ["x"] });
  if (id % 2) user.tags.push("y");
  if (id % 3) user.address.city = "Oslo";
  if (id % 5) user.name = undefined;
  const empty = [user.$isEmpty(), user.$isEmpty("address"), user.address.$isEmpty()];
  console.log(JSON.stringify([user, user.isModified(), user.getChanges(), empty]));
}
