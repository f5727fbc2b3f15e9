/**
 * The HTTP side of the server: live matches, their events and the meters. Start reading at {@link
 * dev.hitstop.io.server.telemetry.TelemetryServer}; {@code openapi.yaml} describes what it serves.
 *
 * <pre>
 *   request -> Guard -> Routes -> Streams: Inbox -> EventFilter -> EventJson -> Wire -> Pace
 * </pre>
 *
 * <p>A stream has at most one write under way for each arena. All else waits in a bounded inbox.
 */
package dev.hitstop.io.server.telemetry;
