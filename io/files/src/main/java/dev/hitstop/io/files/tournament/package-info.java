/**
 * A round robin that can be killed and resumed. Its {@link dev.hitstop.io.files.tournament.Terms}
 * decide every match, so neither the order of play nor the number of runs changes a result. Start
 * reading at {@link dev.hitstop.io.files.tournament.RoundRobin}.
 */
package dev.hitstop.io.files.tournament;
