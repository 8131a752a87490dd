package org.jackpine.estimation.abundance;

import java.util.List;
import org.jackpine.estimation.inference.Link;

/**
 * Normal effects on log recruitment with an SD that is uniform on 0..10. The sampler sees the logit of the SD and the
 * Helmert contrasts between levels; their mean is merged with the intercept, which the data cannot tell it from.
 * Contrasts are scaled as if non-centred while the SD is below what the data resolve, and as if centred above it,
 * which spares the sampler the funnel at either end.
 *
 * @param offset where its coordinates start
 * @param levelOfRow for each row of recruitment
 * @param resolution the rough standard error of a contrast
 */
public record RandomEffect(String name, List<String> levels, int offset, int[] levelOfRow, double resolution) {
    private static final double LARGEST_SD = 10;

    double sd(double[] point) {
        return LARGEST_SD * Link.logistic(point[offset]);
    }

    /** The variance of the effects' mean. */
    double meanVariance(double[] point) {
        return sd(point) * sd(point) / levels.size();
    }

    private double scale(double sd) {
        return sd * resolution / Math.hypot(sd, resolution);
    }

    private static double helmert(int contrast, int level) {
        return (level < contrast ? 1 : level == contrast ? -contrast : 0) / Math.sqrt(contrast * (contrast + 1.0));
    }

    /** The effects less their mean. */
    double[] deviations(double[] point) {
        double[] effects = new double[levels.size()];
        double scale = scale(sd(point));
        for (int contrast = 1; contrast < effects.length; contrast++) {
            for (int level = 0; level <= contrast; level++) {
                effects[level] += scale * point[offset + contrast] * helmert(contrast, level);
            }
        }
        return effects;
    }

    /** The log prior. The gradient gets its slopes, the rows' slopes, and a slope in the variance of the mean. */
    double logPrior(double[] point, double[] rowSlopes, double varianceSlope, double[] gradient) {
        double[] byLevel = new double[levels.size()];
        for (int row = 0; row < rowSlopes.length; row++) {
            byLevel[levelOfRow[row]] += rowSlopes[row];
        }
        double sd = sd(point);
        double precision = resolution * resolution / (sd * sd + resolution * resolution);
        double log = Link.logLogistic(point[offset]) + Link.logLogistic(-point[offset]);
        double inLogSd = 2 * varianceSlope * meanVariance(point);
        for (int contrast = 1; contrast < byLevel.length; contrast++) {
            double z = point[offset + contrast];
            double pull = 0;
            for (int level = 0; level <= contrast; level++) {
                pull += scale(sd) * byLevel[level] * helmert(contrast, level);
            }
            log += (Math.log(precision) - precision * z * z) / 2;
            gradient[offset + contrast] = pull - precision * z;
            inLogSd += pull * z * precision + (1 - precision) * (precision * z * z - 1);
        }
        gradient[offset] = inLogSd * (1 - sd / LARGEST_SD) + 1 - 2 * sd / LARGEST_SD;
        return log;
    }
}
