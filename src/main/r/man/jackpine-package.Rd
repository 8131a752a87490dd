\name{jackpine-package}
\alias{jackpine-package}
\alias{jackpine}
\alias{jp_available}
\title{Population viability analysis with Jackpine}
\description{
Jackpine projects wildlife populations under management plans. This package gives it your models, maps and field data,
and returns its results as data frames. Start with \code{\link{jp_run}}, or follow
\code{demo("walkthrough", package = "jackpine")} from a raster and field data to a decision.
}
\usage{
jp_available()
}
\value{\code{jp_available} says whether Jackpine and a Java for it are found.}
\section{Finding Jackpine}{
The package calls the Jackpine simulator, and looks for it in this order:
\enumerate{
\item where \code{options(jackpine.launcher = ...)} says, which may be Jackpine's folder or its launcher;
\item on the PATH;
\item in the bundle from which this package was installed;
\item in any bundle in your home folder, Downloads, Desktop, Documents or the system's folder of programs.
}
A \emph{bundle} is Jackpine with a Java of its own. The plain archive and a checkout need Java 17 or later.
The variable \env{JACKPINE_OPTS} passes options such as \code{-Xmx8g} to Java.
}
\section{Errors, warnings and progress}{
A fault in a model or a table is an error of the class \code{jackpine_input_error}. It names the file and line, or the
key or row of your R object. A missing program is a \code{jackpine_missing}, and any other failure a
\code{jackpine_failure}; all three are a \code{jackpine_error}. Warnings have the class \code{jackpine_warning}, and
are printed again with the result. Progress shows in an interactive session, or as
\code{options(jackpine.progress = TRUE)} says. An interrupt stops Java.
}
\examples{
jp_available()
}
