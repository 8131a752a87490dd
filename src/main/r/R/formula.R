# An R expression in the words of Jackpine's formulas.

renamed <- c(
  "&" = "and",
  "&&" = "and",
  "|" = "or",
  "||" = "or",
  ifelse = "if",
  plogis = "logistic",
  qlogis = "logit",
  pmin = "min",
  pmax = "max",
  "%%" = "mod",
  I = "",
  c = "",
  "(" = ""
)
operators <- c("+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or")

formula_text <- function(formula, keys) {
  if (inherits(formula, "formula") && length(formula) != 2) {
    fail_at(keys, "must be a formula with nothing before its ~")
  }
  term_text(if (inherits(formula, "formula")) formula[[2]] else formula, keys)
}

term_text <- function(term, keys) {
  if (is.character(term)) {
    fail_at(keys, paste0("has the text \"", term, "\"; formulas know a raster's classes by the codes in terra::cats()"))
  }
  if (!is.call(term)) {
    return(if (is.name(term)) as.character(term) else as_word(term))
  }
  name <- deparse1(term[[1]], backtick = FALSE)
  if (name %in% c("$", "[", "[[") || any(nzchar(setdiff(names(term), "")))) {
    fail_at(keys, paste0("has ", deparse1(term), ", which only R could work out; give its value under parameters"))
  }
  call_text(if (name %in% names(renamed)) renamed[[name]] else name, vapply(as.list(term)[-1], term_text, "", keys))
}

call_text <- function(name, parts) {
  if (name %in% operators) {
    if (length(parts) == 1) paste0(name, parts) else paste(parts[1], name, parts[2])
  } else if (name == "!") {
    paste0("(not (", parts, "))")
  } else if (name == "%in%") {
    paste0("(", parts[1], " in ", if (startsWith(parts[2], "(")) parts[2] else paste0("(", parts[2], ")"), ")")
  } else {
    paste0(name, "(", paste(parts, collapse = ", "), ")")
  }
}
