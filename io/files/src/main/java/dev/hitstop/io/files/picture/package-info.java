/**
 * Pictures of a match, for agents and for people. Start reading at {@link
 * dev.hitstop.io.files.picture.Painter}.
 *
 * <p>Painting only reads a match, and gives the same bytes on every machine. Only GIFs and PNG
 * sprites need {@code java.desktop}.
 */
package dev.hitstop.io.files.picture;
