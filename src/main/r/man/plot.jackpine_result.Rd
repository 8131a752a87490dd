\name{plot.jackpine_result}
\alias{plot.jackpine_result}
\alias{print.jackpine_result}
\alias{jp_report}
\alias{jp_methods}
\title{Show a result}
\description{
A result is a list of data frames, with the columns that Jackpine's manual describes. Names of plans, patches and
stages are text, and an undefined value is \code{NA}. \code{print} gives the answer in sentences, \code{plot} draws it,
and \code{jp_report} opens its report in the browser, where it can be saved as a Word document.
\code{jp_methods} gives the methods section of a run as lines of text.
}
\usage{
\method{print}{jackpine_result}(x, ...)
\method{plot}{jackpine_result}(x, what = NULL, column = NULL, year = NULL, scenario = NULL, ...)
jp_report(result, browse = interactive())
jp_methods(result)
}
\arguments{
\item{x, result}{A result.}
\item{what}{One of the plots below. By default it is the first that the result can give.}
\item{column}{What to show, in place of the default below.}
\item{year, scenario}{Those to show. A map is of the last year by default.}
\item{...}{Graphical settings, such as \code{main} or \code{ylim}.}
\item{browse}{Whether to open the browser.}
}
\details{
\describe{
\item{\code{"comparison"}}{How far each plan misses the census.}
\item{\code{"variants"}, \code{"samples"}}{A column of the summary, by default \code{extinction_risk}, against a
  parameter. \code{column} may name either or both.}
\item{\code{"trajectory"}}{The mean abundance in each year, or the median with \code{column = "median"}. A band holds
  the central 95\% of the first plan's replicates.}
\item{\code{"extinction"}}{The risk of extinction by each year.}
\item{\code{"ratio"}}{Each scenario's size beside the baseline's, as the median over pairs of replicates.}
\item{\code{"groups"}}{A small chart for each of the first 15 groups, of its \code{mean} or of another column of
  \code{$group_trajectory}.}
\item{\code{"risk"}}{Each plan's \code{extinction_risk}, or another column of the summary.}
\item{\code{"map"}}{Each patch's \code{occupancy}, or its \code{mean} abundance if every patch stays occupied, or
  another column of \code{$patch_trajectory}.}
\item{\code{"patches"}, \code{"history"}}{Each patch's \code{capacity}.}
\item{\code{"importance"}}{The total Sobol index of each parameter, for the result that \code{column} names.}
\item{\code{"rates"}}{The best model's estimates, of the parameter that \code{column} names.}
\item{\code{"curve"}, \code{"choices"}, \code{"worth"}, \code{"elasticity"}, \code{"weather"}}{The answer of each other
  command. Only the 30 patches of most worth are shown.}
}
Bars are 95\% intervals. For a projection they cover the simulation's noise, and not the doubt about the rates.
}
\value{\code{print} and \code{plot} give the result, and \code{jp_report} the page's path, all invisibly.}
\examples{
if (jp_available()) {
  result <- jp_run(jp_init("single"))
  plot(result, "risk")
}
}
