/**
 * The HTTP side of the server: live matches, their events and the meters. Start reading at {@link
 * dev.hitstop.io.server.telemetry.TelemetryServer}; {@code openapi.yaml} describes what it serves.
 *
 * <pre>
 *   request -> Guard -> Routes -> Streams: Inbox -> EventFilter -> EventJson -> Wire -> Pace
 * </pre>
 *
 * <p>A stream has one write under way at a time. All else waits in the arena's bounded inbox.
 */
package dev.hitstop.io.server.telemetry;
