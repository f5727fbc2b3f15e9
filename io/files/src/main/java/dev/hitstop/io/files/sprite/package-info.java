/**
 * A character's pictures, from its SFF file. Start reading at {@link Sprites}.
 *
 * <p>No match needs them, so nothing here runs until somebody wants to see one. Opening a file
 * reads its directory alone, and a sprite is decoded each time that its pixels are asked for.
 */
package dev.hitstop.io.files.sprite;
