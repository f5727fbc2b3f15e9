/** What the training service and the telemetry share: who may connect, and what they may name. */
package dev.hitstop.io.server;
