/**
 * What happens in matches, as immutable {@link dev.hitstop.engine.event.Event}s on Reactor streams.
 *
 * <pre>
 *   on a shard                 on the relay              on a courier
 *   Narrator, Frames -> Report -> Audience -+-> Mailbox ---------> single events
 *                                           +-> Channel -> Inbox -> batches
 * </pre>
 *
 * <p>Each subscriber has its own bounded buffer, and is called on a thread that runs no match. A
 * shard makes reports only of the matches in which the audience has an {@link
 * dev.hitstop.engine.event.Interest}, and while nobody has room for them it keeps a {@link
 * dev.hitstop.engine.event.Tally}.
 */
package dev.hitstop.engine.event;
