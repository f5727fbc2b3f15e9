/** What a match leaves behind to be played again: its keys, and a check of each tick. */
package dev.hitstop.engine.replay;
