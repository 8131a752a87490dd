\name{jp_init}
\alias{jp_init}
\alias{jp_templates}
\alias{jp_import}
\alias{jp_open}
\alias{jp_merge}
\alias{jp_schema}
\title{Start, import, edit and merge projects}
\description{
\code{jp_init} writes a working project from one of \code{jp_templates()}. \code{jp_import} makes one from a RAMAS
Metapop model or a Vortex project. \code{jp_open} starts the workbench, which edits a model in your browser.
\code{jp_merge} joins the shards of a job that was spread over a cluster. \code{jp_schema} describes every key of a model.
}
\usage{
jp_init(template = "single", out = tempfile(template))
jp_templates()
jp_import(file, out = tempfile("imported"), ...)
jp_open(path = ".", browse = interactive())
jp_merge(folder, out = folder, ...)
jp_schema()
}
\arguments{
\item{template}{The name of a template or a published model.}
\item{out}{The folder to write. Name one to keep the project beyond R's session.}
\item{file}{A \file{.mp} or \file{.xml} file.}
\item{path}{A scenario file or a folder.}
\item{browse}{Whether to open the browser.}
\item{folder}{The folder that holds the shards.}
\item{...}{Options of the command, such as \code{force = TRUE}.}
}
\value{
\code{jp_init} and \code{jp_import} give the name of the scenario file. \code{jp_templates} gives a data frame,
\code{jp_merge} a \link[=plot.jackpine_result]{result}, and \code{jp_schema} a JSON Schema as a list. \code{jp_open} gives
the workbench's \code{address} and a function \code{stop}; it also stops when R does.
}
\examples{
if (jp_available()) {
  print(head(jp_templates()))
  writeLines(readLines(jp_init("single")))
}
}
