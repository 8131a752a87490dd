# The kinds of chart that the plots are made of.

palette_of <- function(count) {
  if (count <= 8) {
    unname(grDevices::palette.colors(9, "Okabe-Ito")[c(6, 7, 4, 8, 2, 3, 1, 9)])[seq_len(count)]
  } else {
    grDevices::hcl.colors(count, "Dark 3")
  }
}

# The caller's own settings, such as main or ylim, take the place of these.
frame <- function(settings, ...) {
  do.call(
    graphics::plot.default,
    Reduce(utils::modifyList, list(list(x = NA, type = "n", las = 1, bty = "l"), list(...), settings))
  )
}

span_of <- function(...) {
  values <- c(...)
  if (any(is.finite(values))) range(values, finite = TRUE) else c(0, 1)
}

# A row for each label, with its value and interval.
dots <- function(labels, value, low, high, axis, settings, mark = NULL) {
  place <- rev(seq_along(labels))
  labels <- ifelse(nchar(labels) > 40, paste0(substr(labels, 1, 37), "..."), labels)
  margins <- graphics::par("mai")
  margins[2] <- min(max(graphics::strwidth(labels, "inches")) + 0.4, 0.55 * graphics::par("fin")[1])
  old <- graphics::par(mai = margins)
  on.exit(graphics::par(old))
  frame(
    settings,
    xlim = span_of(value, low, high, mark),
    ylim = c(0.5, length(labels) + 0.5),
    xlab = axis,
    ylab = "",
    yaxt = "n"
  )
  graphics::axis(2, place, labels, las = 1, tick = FALSE)
  graphics::abline(h = place, col = "grey92")
  graphics::abline(v = mark, lty = 2, col = "grey50")
  graphics::segments(low, place, high, place, col = palette_of(1), lwd = 2)
  graphics::points(value, place, pch = 19, col = palette_of(1))
}

# A line, or points, for each group. Unless the look says which groups have bands, all do where they are few.
curves <- function(group, x, y, low, high, axes, settings, type = "l", look = list()) {
  groups <- unique(group)
  usual <- list(colours = palette_of(length(groups)), banded = seq_along(groups)[length(groups) <= 4 || type == "p"])
  look <- utils::modifyList(usual, look)
  colours <- look$colours
  in_band <- group %in% groups[look$banded]
  from <- if (!any(grepl("y", settings$log))) look$from
  limits <- span_of(from, y, low[in_band], high[in_band])
  listed <- length(groups) > 1 && length(groups) <= 12 && !isFALSE(look$listed)
  room <- if (listed) c(0, 0.07 * length(groups) * diff(limits)) else 0
  ticks <- pretty(limits)
  marks <- if (!any(c("ylim", "log") %in% names(settings), !listed)) c(range(ticks), length(ticks) - 1)
  old <- options(scipen = 4)
  on.exit(options(old))
  # Long numbers stand along the axis, where they cannot reach its title.
  las <- as.integer(max(nchar(format(ticks))) <= 4)
  frame(settings, xlim = span_of(x), ylim = limits + room, xlab = axes[1], ylab = axes[2], yaxp = marks, las = las)
  for (i in seq_along(groups)) {
    rows <- which(group == groups[i])
    rows <- rows[order(x[rows])]
    if (type != "l") {
      graphics::segments(x[rows], low[rows], x[rows], high[rows], col = grDevices::adjustcolor(colours[i], 0.5))
    } else if (i %in% look$banded) {
      whole <- rows[is.finite(low[rows] + high[rows])]
      shade <- grDevices::adjustcolor(colours[i], 0.12)
      graphics::polygon(c(x[whole], rev(x[whole])), c(low[whole], rev(high[whole])), col = shade, border = NA)
    }
    graphics::lines(x[rows], y[rows], type = type, col = colours[i], lwd = if (length(groups) > 12) 1 else 2, pch = 20)
  }
  if (listed) {
    graphics::legend("topleft", legend = groups, col = colours, lwd = 3, bty = "n", cex = 0.85)
  }
}

# A panel for each group, all on one scale of colour.
map_panels <- function(map, group, column, settings) {
  groups <- unique(group)
  breaks <- pretty(span_of(0, map[[column]]))
  colours <- grDevices::hcl.colors(length(breaks), "YlGnBu", rev = TRUE)[-1]
  fill <- colours[cut(map[[column]], breaks, include.lowest = TRUE)]
  old <- graphics::par("mfrow", "mar", "oma", "cex")
  on.exit(graphics::par(old))
  across <- ceiling(sqrt(length(groups)))
  size <- c(ceiling(length(groups) / across), across)
  panels <- matrix(replace(seq_len(prod(size)), seq_len(prod(size)) > length(groups), 0), size[1], byrow = TRUE)
  graphics::layout(cbind(panels, length(groups) + 1), widths = c(rep(1, size[2]), graphics::lcm(3.5)))
  graphics::par(mar = c(0.5, 0.5, 2, 0.5), oma = c(0, 0, 1.5, 0), cex = 0.8)
  shapes <- sf::st_geometry(map)
  if (all(sf::st_is_empty(shapes))) {
    fail("These patches have no positions to draw.")
  }
  for (one in groups) {
    own <- list(x = shapes[group == one], col = fill[group == one], border = "grey30", lwd = 0.3, pch = 19, cex = 0.5)
    do.call(plot, utils::modifyList(c(own, list(extent = sf::st_bbox(shapes), main = one, cex.main = 1)), settings))
    mark_patches(shapes[group == one], map$patch[group == one], fill[group == one])
  }
  graphics::plot.new()
  spans <- paste(utils::head(breaks, -1), "to", breaks[-1])
  graphics::legend(
    "center",
    legend = rev(spans),
    fill = rev(colours),
    title = if (column == "mean") "Mean animals" else words_of(column),
    xpd = NA,
    bty = "n"
  )
}

# A patch that is too small to show its colour gets a dot, and a few patches get their names.
mark_patches <- function(shapes, names, fill) {
  boxes <- vapply(shapes, sf::st_bbox, numeric(4))
  x <- (boxes[1, ] + boxes[3, ]) / 2
  small <- boxes[3, ] - boxes[1, ] < graphics::xinch(0.12) & boxes[4, ] - boxes[2, ] < graphics::yinch(0.12)
  graphics::points(x[small], (boxes[2, small] + boxes[4, small]) / 2, pch = 21, bg = fill[small], cex = 1.4, lwd = 0.4)
  if (length(shapes) <= 30) {
    graphics::text(x, boxes[4, ], names, pos = 3, offset = 0.4, cex = 0.8, xpd = NA)
  }
}
