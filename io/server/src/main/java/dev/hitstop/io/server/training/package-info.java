/**
 * The gRPC training service. Start reading at {@link dev.hitstop.io.server.training.Session}.
 *
 * <p>A session has an arena of its own, with a {@link dev.hitstop.io.server.training.Slot} in each
 * seat. An episode is a pure function of the session's rules, its seed and its actions.
 */
package dev.hitstop.io.server.training;
