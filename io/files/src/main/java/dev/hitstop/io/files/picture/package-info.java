/**
 * Pictures of a match, for agents and for people. Start reading at {@link
 * dev.hitstop.io.files.picture.Painter}.
 *
 * <p>Painting only reads a match, gives the same bytes on every machine, and needs no {@code
 * java.desktop}. Only writing a GIF does.
 */
package dev.hitstop.io.files.picture;
