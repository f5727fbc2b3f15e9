/** Inputs that nobody wrote: fuzz targets for the file formats, and generated characters. */
package dev.hitstop.io.files.fuzz;
