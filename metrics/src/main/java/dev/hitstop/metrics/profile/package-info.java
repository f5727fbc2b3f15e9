/**
 * Looks into one match by playing it again and again: {@link dev.hitstop.metrics.profile.Profiler}
 * finds what its controllers cost, and {@link dev.hitstop.metrics.profile.Why} what became of one
 * of them on one tick. No other match pays for either.
 */
package dev.hitstop.metrics.profile;
