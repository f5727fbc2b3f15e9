/**
 * The viewer: its page, and the routes that give it sprites and play its replays. Start reading at
 * {@link ViewerRoutes}, and in the page's resources at {@code main.js}.
 *
 * <p>Live matches reach the page through the telemetry's own routes. Nothing here runs on a tick.
 */
package dev.hitstop.io.server.viewer;
