\name{jp_map}
\alias{jp_map}
\alias{jp_patches}
\title{Patches as maps}
\description{
A patch is a piece of habitat that holds one population. \code{jp_patches} finds a model's patches without projecting
them. \code{jp_map} puts a run's results on their shapes, for all its plans and years at once.
}
\usage{
jp_patches(file, ...)
jp_map(result, year = NULL, scenario = NULL)
}
\arguments{
\item{file}{A model, as for \code{\link{jp_run}}. It needs only its \code{landscape}.}
\item{...}{Options of the command, such as \code{scenario}, \code{year}, or \code{all = TRUE} for every one of both.}
\item{result}{A result of \code{\link{jp_run}} or \code{\link{jp_compare}}, whose input files are as they were.}
\item{year, scenario}{Those to keep; by default, all.}
}
\value{
\code{jp_patches} gives a \link[=plot.jackpine_result]{result} whose \code{$patches} is an \pkg{sf} object, if that
package is installed. \code{jp_map} needs \pkg{sf}, and gives the rows of \code{$patch_trajectory} with their shapes.
Shapes are in longitude and latitude, or in the landscape's own units if its coordinate system is not known.
}
\examples{
if (jp_available() && requireNamespace("sf", quietly = TRUE)) {
  map <- jp_map(jp_run(jp_init("raster"), scenario = "current"), year = 2030)
  plot(map["occupancy"])
}
}
