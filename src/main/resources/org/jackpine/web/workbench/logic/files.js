// The names of the folder's files.

const MAPS = /\.(tiff?|asc|nc4?|shp|gpkg|km[lz]|(geo)?json|zip)$/i;
const TABLES = /\.(csv|tsv|txt|xlsx|inp|dly|dat)$/i;
const SIDE_FILES = /\.(prj|cpg|tfw|dbf|shx|(\w+\.)?aux\.xml)$/i;

/** @param {string} file */
export const folderOf = (file) => file.slice(0, file.lastIndexOf("/") + 1);

/**
 * A file of the folder, as a scenario file must name it.
 * @param {string} model
 * @param {string} file
 */
export function pathFrom(model, file) {
  const [from, to] = [model.split("/").slice(0, -1), file.split("/")];
  let shared = 0;
  while (shared < Math.min(from.length, to.length - 1) && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}

/**
 * A path as it was pasted, which Windows puts in quotes. One within the folder is given from the model, so that the study can move.
 * @param {string} text
 * @param {string} root the folder's whole path
 * @param {string} model
 */
export function pastedPath(text, root, model) {
  const [path, top] = [text.trim().replace(/^"(.*)"$/, "$1"), root + "/"].map((each) => each.replaceAll("\\", "/"));
  const isOnWindows = root.includes("\\");
  const isWithin = isOnWindows ? path.toLowerCase().startsWith(top.toLowerCase()) : path.startsWith(top);
  return isWithin ? pathFrom(model, path.slice(top.length)) : path;
}

/** @param {string} file */
export const isTable = (file) => TABLES.test(file);

/**
 * The files that a key could name, the nearest first.
 * @param {string[]} files
 * @param {string} model
 * @param {string[]} path of the key
 */
export function filesFor(files, model, path) {
  const ofMaps = ["layers", "names"].includes(path[1]) || path[0] === "options";
  return files
    .filter((file) => file !== model && !file.endsWith(".schema.json"))
    .filter((file) =>
      path[0] === "extends"
        ? /\.ya?ml$/i.test(file)
        : ofMaps
          ? MAPS.test(file)
          : isTable(file) || (path[1] === "patches" && MAPS.test(file)),
    )
    .map((file) => pathFrom(model, file))
    .toSorted((a, b) => Number(a.startsWith("../")) - Number(b.startsWith("../")));
}

/**
 * Where an upload goes: beside the open model, except that a map's side file joins its map.
 * @param {string} name with any folders that came with it
 * @param {string} model empty if none is open
 * @param {string[]} files those that are already there
 * @param {string[]} together the names of all that came with it
 */
export function destination(name, model, files, together) {
  const isItsMap = (/** @type {string} */ file) =>
    MAPS.test(file) && file.slice(folderOf(file).length).replace(/\.\w+$/, "") === name.replace(SIDE_FILES, "");
  const maps = SIDE_FILES.test(name) && !together.some(isItsMap) ? files.filter(isItsMap) : [];
  const near = maps.filter((file) => file.startsWith(folderOf(model)));
  return folderOf(near.length === 1 ? near[0] : maps.length === 1 ? maps[0] : model) + name;
}

/**
 * What a computer leaves in a folder for its own use.
 * @param {string} name
 */
export const isLitter = (name) => /(^|\/)(\.|__MACOSX\/|~\$|Thumbs\.db$|desktop\.ini$)/.test(name);

/**
 * What a file's name shares with those of its side files.
 * @param {string} name
 */
export const stemOf = (name) => name.replace(/\.[^/]*$/, "");

/**
 * A name like this one that no file has, such as nests-2.csv.
 * @param {string} name
 * @param {string[]} files
 */
export function numbered(name, files) {
  for (let number = 2; ; number++) {
    const fresh = name.replace(/(\.[^/]*)?$/, `-${number}$1`);
    const stem = stemOf(fresh).slice(folderOf(fresh).length);
    if (!files.some((file) => ("/" + stemOf(file)).endsWith("/" + stem))) return fresh;
  }
}
