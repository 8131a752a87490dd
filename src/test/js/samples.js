// Fields as the server gives them, from a few of their parts.

export const field = (
  path,
  { kind = "TEXT", of = "FORMULA", texts, place = "", label, ...about } = {},
  children = [],
) => ({
  path: path.split("/"),
  about: { label: label ?? path.split("/").at(-1), help: "", required: false, displaced: false, ...about },
  control: { kind, of, choices: [] },
  value: {
    given: Boolean(texts || place),
    texts: texts ?? [],
    place,
    origin: texts || place ? "MODEL" : "DEFAULT",
    resettable: false,
  },
  children,
});
