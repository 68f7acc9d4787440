/** log4cxx's variables for the running program's file, and for the parts of its path. */
export function programPathVariables(): Record<string, string> {
  const paths = process.getBuiltinModule("node:path");
  const whole = paths.resolve(process.argv[1] ?? process.execPath);
  const { root, dir, base, name, ext } = paths.parse(whole);
  const drive = root.slice(0, -1);
  return {
    PROGRAM_FILE_PATH: whole,
    "PROGRAM_FILE_PATH.ROOT_NAME": drive,
    "PROGRAM_FILE_PATH.ROOT_DIRECTORY": paths.sep,
    "PROGRAM_FILE_PATH.ROOT_PATH": root,
    "PROGRAM_FILE_PATH.RELATIVE_PATH": whole.slice(root.length),
    "PROGRAM_FILE_PATH.PARENT_PATH": dir,
    "PROGRAM_FILE_PATH.FILENAME": base,
    "PROGRAM_FILE_PATH.STEM": name,
    "PROGRAM_FILE_PATH.EXTENSION": ext,
  };
}
