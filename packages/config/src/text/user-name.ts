/** A container's user may have no entry in the password file. */
export function userName(): string {
  try {
    return process.env.USER || process.getBuiltinModule("node:os").userInfo().username;
  } catch {
    return "unknown-user";
  }
}
