\name{jp_sweep}
\alias{jp_sweep}
\alias{jp_solve}
\alias{jp_matrix}
\alias{jp_choose}
\alias{jp_worth}
\title{What matters, how much is enough, and what to buy}
\description{
\code{jp_sweep} varies parameters together, and says which ones the results depend on. \code{jp_solve} finds the value at
which a result crosses a target. \code{jp_matrix} gives the long-run growth rate and its elasticities. \code{jp_choose}
finds the best set of a model's \code{options} for a budget. \code{jp_worth} says what a result loses without each patch.
}
\usage{
jp_sweep(file, vary, ...)
jp_solve(file, vary, target, ...)
jp_matrix(file, ...)
jp_choose(file, budget = NULL, ...)
jp_worth(file, ...)
}
\arguments{
\item{file}{A model, as for \code{\link{jp_run}}. \code{jp_matrix} also takes a square matrix.}
\item{vary}{A named list with the lowest and the highest value of each parameter.}
\item{target}{A named number: a column of a run's summary, and the value to reach.}
\item{budget}{The most that a plan may cost.}
\item{...}{Options of the command, such as \code{samples = 256}, \code{goal = "extinction_risk"} or those of
  \code{\link{jp_run}}.}
}
\value{A \link[=plot.jackpine_result]{result}, whose main table is \code{$importance}, \code{$solution}, \code{$growth},
\code{$choices} or \code{$worth}.}
\examples{
if (jp_available()) {
  limit <- jp_solve(jp_init("single"), list(adult_survival = c(0.7, 0.85)), c(stochastic_lambda = 1),
    scenario = "current", replicates = 200
  )
  plot(limit)
  print(jp_matrix(matrix(c(0, 0.6, 0.4, 0.8), 2))$growth$lambda)
}
}
