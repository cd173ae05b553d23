import { GridloomError, InputError } from "@gridloom/diagnostics";

type Explanation = readonly [kind: typeof GridloomError, code: string, reason: string, hint?: string];

function explain(code: string, action: "read" | "write"): Explanation {
  switch (code) {
    case "ENOENT":
      return [
        InputError,
        "file-not-found",
        action === "read" ? "there is no such file or folder" : "its folder does not exist",
      ];
    case "EISDIR":
      return [InputError, "not-a-file", "it is a folder, not a file"];
    case "ENOTDIR":
    case "EEXIST":
      return [InputError, "not-a-folder", "a file stands where a folder is needed"];
    case "ENAMETOOLONG":
    case "ELOOP":
      return [InputError, "bad-path", "the path is too long, or its links go round in a circle"];
    case "EACCES":
    case "EPERM":
      return [
        action === "read" ? InputError : GridloomError,
        "permission-denied",
        "permission is denied",
        "Check its permissions, and that no other program has it open.",
      ];
    case "EROFS":
      return [GridloomError, "read-only", "the disk is read-only", "Choose another folder."];
    case "ENOSPC":
    case "EDQUOT":
      return [GridloomError, "disk-full", "the disk is full", "Free some space, or choose another disk."];
    case "EFBIG":
      return [
        GridloomError,
        "disk-full",
        "the file is larger than the system allows",
        "Choose another disk.",
      ];
    case "EBUSY":
      return [GridloomError, "file-busy", "another program is using it", "Close it there and try again."];
    case "EMFILE":
    case "ENFILE":
      return [GridloomError, "too-many-files", "too many files are open"];
    default:
      return [GridloomError, "file-error", `the system reported ${code}`];
  }
}

/**
 * Turns an error of Node's file functions into one that a user can act on. Any other is returned as it is.
 *
 * @example
 * try { readdirSync(folder); } catch (error) { throw fileError(error, folder, "read"); }
 */
export function fileError(error: unknown, path: string, action: "read" | "write"): unknown {
  if (typeof error !== "object" || error === null || !("syscall" in error && "code" in error)) return error;
  const [Kind, code, reason, hint] = explain(String(error.code), action);
  const message = `It cannot be ${action === "read" ? "read" : "written"}: ${reason}.`;
  return new Kind(code, message, { place: { file: path }, hint, cause: error });
}

export function withFileErrors<T>(path: string, action: "read" | "write", work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(error, path, action);
  }
}

export function alreadyExists(path: string): InputError {
  return new InputError("file-exists", "It already exists.", {
    place: { file: path },
    hint: "Choose another name, or replace it with --force (the option `force`).",
  });
}

export function notAFile(path: string, found: string): InputError {
  return new InputError("not-a-file", `It cannot be written: it is ${found}, not a file.`, {
    place: { file: path },
  });
}

/** An unset shell variable gives an empty path, which would otherwise mean the current folder. */
export function refuseEmptyPath(path: string): void {
  if (path === "") throw new InputError("bad-path", "The path to write to is empty.");
}
