\name{jp_fit}
\alias{jp_fit}
\alias{jp_weather}
\title{Rates from field data}
\description{
\code{jp_fit} estimates vital rates, with draws that carry their uncertainty into a model. \code{jp_weather} turns a
weather station's daily records into one month's precipitation in each year.
}
\usage{
jp_fit(method, data, model = NULL, ...)
jp_weather(file, month, ...)
}
\arguments{
\item{method}{\code{"nest"}, \code{"brood"}, \code{"telemetry"}, \code{"mortality"}, \code{"recapture"},
  \code{"counts"} or \code{"trend"}.}
\item{data}{A data frame or a file, with the columns that Jackpine's manual gives for the method. Keep capture histories
  as text, so that they keep their leading zeros. A factor goes as its labels, and the order of its levels is not used.}
\item{model}{A formula such as \code{survival ~ habitat}, or a list of models to rank. A model with several formulas is
  a list within that list, or text in which they are joined by semicolons.}
\item{file}{A GHCN-Daily file, or such a table as a data frame.}
\item{month}{A month's number or name.}
\item{...}{Options of the command, such as \code{bayes = TRUE}, \code{period = 36} or
  \code{at = list(weight = c(10, 20))}.}
}
\value{A \link[=plot.jackpine_result]{result}. That of a fit has \code{$models}, \code{$estimates}, \code{$rates},
\code{$goodness} and \code{$draws}.}
\examples{
if (jp_available()) {
  # The counts are invented.
  cohorts <- data.frame(alive_at_start = 90, died = c(9, 12, 25, 22), years = 1)
  cohorts$fenced <- c("yes", "yes", "no", "no")
  fit <- jp_fit("mortality", cohorts, list(mortality ~ 1, mortality ~ fenced))
  print(fit)
  plot(fit)
}
}
