/** A match's values under one set of names, for users' expressions in any dialect. */
package dev.hitstop.engine.values;
