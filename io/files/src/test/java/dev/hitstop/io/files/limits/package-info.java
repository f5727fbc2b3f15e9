/** Characters at and past each limit of docs/limits.md. */
package dev.hitstop.io.files.limits;
