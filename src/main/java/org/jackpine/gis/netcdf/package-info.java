/** NetCDF 3 and 4, by the CF conventions. */
@NullMarked
package org.jackpine.gis.netcdf;

import org.jspecify.annotations.NullMarked;
