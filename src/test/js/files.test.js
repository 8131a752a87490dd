import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import {
  destination,
  filesFor,
  isLitter,
  numbered,
  pastedPath,
  pathFrom,
} from "../../main/resources/org/jackpine/web/workbench/logic/files.js";

test("a path from a model is the one that Node works out", () => {
  const files = ["a.csv", "a/b.csv", "a/a/c.csv", "b/a/d.csv", "a/a"];
  for (const model of files)
    for (const file of files.slice(0, 4))
      assert.equal(pathFrom(model, file), posix.relative("/" + posix.dirname(model), "/" + file));
});

test("a side file joins its map, unless it came with a map of its own", () => {
  const files = ["owl/maps/cover.asc", "owl/scenario.yaml"];
  assert.equal(destination("cover.prj", "owl/scenario.yaml", files, ["cover.prj"]), "owl/maps/cover.prj");
  assert.equal(destination("cover.prj", "owl/scenario.yaml", files, ["cover.prj", "cover.shp"]), "owl/cover.prj");
  assert.equal(destination("nests.csv", "", files, ["nests.csv"]), "nests.csv");
});

test("a key is offered only the kind of file that it can name", () => {
  const files = ["m.yaml", "base.yaml", "cover.tif", "cover.shp.xml", "rain.csv", "scenario.schema.json"];
  assert.deepEqual(filesFor(files, "m.yaml", ["landscape", "layers"]), ["cover.tif"]);
  assert.deepEqual(filesFor(files, "m.yaml", ["drivers", "rain", "series"]), ["rain.csv"]);
  assert.deepEqual(filesFor(files, "m.yaml", ["extends"]), ["base.yaml"]);
});

test("a copy's name is free in every folder", () =>
  assert.equal(numbered("nests.csv", ["a/nests-2.csv"]), "nests-3.csv"));

test("a computer's own files are not uploaded", () => {
  assert.deepEqual(["a/.DS_Store", "a/.git/x", "~$b.xlsx", "a.b/c.csv"].map(isLitter), [true, true, true, false]);
});

test("a second map and its side files get one number", () => {
  const files = ["a/lease.shp", "a/lease.dbf", "a/lease-2.shp"];
  assert.deepEqual(
    ["lease.shp", "lease.dbf", "lease.shp.xml"].map((name) => numbered(name, files)),
    ["lease-3.shp", "lease-3.dbf", "lease-3.shp.xml"],
  );
});

test("a path that Windows copied loses its quotes, and starts from the model if it is in the folder", () => {
  const root = String.raw`C:\Users\Łucja\studies`;
  assert.equal(pastedPath(String.raw`"${root}\maps\a b.tif"`, root, "owl/model.yaml"), "../maps/a b.tif");
  assert.equal(pastedPath(String.raw`"${root} 2\a.tif"`, root, "model.yaml"), "C:/Users/Łucja/studies 2/a.tif");
  assert.equal(pastedPath(String.raw`c:\users\łucja\studies\A.tif`, root, "model.yaml"), "A.tif");
  assert.equal(pastedPath("maps/a.tif", root, "owl/model.yaml"), "maps/a.tif");
  assert.equal(pastedPath("", root, "model.yaml"), "");
});
