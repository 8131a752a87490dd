# R's arguments as the words of a command.

# Options whose values make one word, and what joins them.
joined_options <- c("intervals", "unseen", "covariates", "groups", "fecundity", "corridor")
table_options <- c("variants", "census", "yearly")

option_words <- function(options, folder) {
  if (length(options) > 0 && (is.null(names(options)) || !all(nzchar(names(options))))) {
    fail("Each further argument needs the name of an option, as in replicates = 200.")
  }
  words <- Map(
    function(name, value) {
      flag <- paste0("--", chartr("_.", "--", name))
      if (is.null(value) || isFALSE(value)) {
        character()
      } else if (isTRUE(value)) {
        flag
      } else {
        paste0(flag, "=", option_values(name, value, folder))
      }
    },
    names(options),
    options
  )
  unlist(words, use.names = FALSE)
}

option_values <- function(name, value, folder) {
  if (name %in% table_options) {
    return(table_file(value, name, folder))
  }
  if (length(value) == 0) {
    fail(paste0("'", name, "' is empty. Give it a value, or leave it out."))
  }
  if (name == "model") {
    return(model_formulas(value))
  }
  joint <- if (name == "vary") ".." else ","
  if (!is.null(names(value)) && name %in% c("set", "vary", "target", "at", "fix", "groups")) {
    paste0(names(value), "=", vapply(value, function(one) paste(as_word(one), collapse = joint), ""))
  } else if (name %in% joined_options) {
    vapply(if (is.list(value)) value else list(value), function(one) paste(as_word(one), collapse = joint), "")
  } else {
    as_word(unlist(value))
  }
}

# A list holds several models, and a list within it the formulas of one.
model_formulas <- function(models) {
  if (is.language(models)) {
    models <- list(models)
  }
  text <- function(formula) if (is.language(formula)) deparse1(formula) else formula
  formulas <- vapply(models, function(model) paste(vapply(c(model), text, ""), collapse = "; "), "")
  labels <- if (is.null(names(models))) "" else ifelse(nzchar(names(models)), paste(names(models), "| "), "")
  paste0(labels, formulas)
}

as_word <- function(value) {
  if (is.numeric(value) || is.logical(value)) number_text(value) else as.character(value)
}

# The short form of each number where that reads back the same, and otherwise every digit.
number_text <- function(numbers) {
  numbers <- as.double(numbers)
  text <- sprintf("%.15g", numbers)
  inexact <- is.finite(numbers)
  inexact[inexact] <- as.double(text[inexact]) != numbers[inexact]
  text[inexact] <- sprintf("%.17g", numbers[inexact])
  text
}
