\name{jp_run}
\alias{jp_run}
\alias{jp_check}
\alias{jp_compare}
\title{Project a model's plans}
\description{
\code{jp_run} projects every plan of a model, and \code{jp_compare} also ranks the plans by how well they follow a census.
\code{jp_check} only looks for mistakes. With \code{values = TRUE}, its \code{$values} has each key's value in each plan,
and where that came from.
}
\usage{
jp_run(file, variants = NULL, ...)
jp_check(file, variants = NULL, ...)
jp_compare(file, census, variants = NULL, ...)
}
\arguments{
\item{file}{The name of a scenario file, or a list with its keys, as described below.}
\item{variants}{A data frame or a file. Each row becomes a plan, and each column sets a parameter; \code{NA} leaves
  one as it is. The rows start from the first plan, or from each one named in \code{scenario}. A column
  \code{name} names the rows, and a column \code{plan} gives each its own plan to start from.}
\item{census}{A data frame or a file with the columns \code{year} and \code{count}, or a yearly time series.}
\item{...}{Options of the command, with \code{_} for \code{-}, such as \code{scenario = c("current", "fenced")},
  \code{set = c(loss = 0.3)}, \code{replicates = 200}, \code{seed = 2} or \code{no_report = TRUE}. \code{out} names a
  folder in which the files and the R objects that went in are kept; by default they last as long as R's session.}
}
\section{A model as a list}{
The keys are those of a scenario file, which Jackpine's manual describes. Paths start from R's working folder.
\itemize{
\item A named list or vector is a map, and \code{NULL} removes a key. \code{extends} lays the list over a file or
  another list.
\item A formula is text, or follows a \code{~}. After a \code{~}, R's logical operators, \code{ifelse} and \code{plogis} work too. It cannot see R's variables, so give
  those under \code{parameters}.
\item In a matrix, a row is the stage or patch entered and a column the one left. If it has names, their order does not
  matter, and dimensions named \code{from} and \code{to} are read as they say.
\item A data frame, a \pkg{terra} raster, or \pkg{sf} or \pkg{terra} features can stand where a file would. A raster's
  classes go by their codes, and one with a layer for each year is a series of maps. The result of \code{\link{jp_fit}} can stand under \code{draws}.
\item A data frame's \code{\link{comment}}, such as "simulated", is the table's note.
}
}
\value{
A \link[=plot.jackpine_result]{result}, which is a list of data frames named after the tables. \code{$summary} has a row
for each plan, with each variant's values, and \code{$trajectory} a row for each plan and year.
}
\examples{
if (jp_available()) {
  # The rates are illustrative.
  model <- list(
    years = 30,
    stages = c("young", "adult"),
    landscape = list(capacity = 80),
    parameters = c(adult_survival = 0.7),
    fecundity = matrix(c(0, 0, 0.4, 0), 2),
    survival = list("young -> adult" = 0.55, "adult -> adult" = ~adult_survival)
  )
  result <- jp_run(model, data.frame(adult_survival = c(0.6, 0.65, 0.7)))
  print(result$summary[c("adult_survival", "extinction_risk")])
  plot(result)
}
}
