package dev.hitstop.io.cli;

import static dev.hitstop.io.cli.Words.format;
import static dev.hitstop.io.cli.Words.plain;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.ListedState;
import dev.hitstop.metrics.profile.Cost;
import dev.hitstop.metrics.profile.CostProfile;
import dev.hitstop.metrics.profile.CostProfile.ControllerRow;
import dev.hitstop.metrics.profile.CostProfile.StateRow;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/** A cost profile for a terminal, and as JSON. */
final class ProfileTables {
  private static final String STATE_ROW = "%6s %11s %12s %9s %7s  %s%n";
  private static final String CONTROLLER_ROW = "%6s %11s %12s %9s %7s  %-14s %s%n";

  private final CostProfile profile;

  ProfileTables(CostProfile profile) {
    this.profile = profile;
  }

  void print(PrintWriter out, int top) {
    Cost total = profile.total();
    out.println(
        format(
            "%s, seed %d: %s.",
            plain(profile.cast()),
            profile.match().seed(),
            Words.count(profile.match().ticks(), "tick")));
    out.println(
        format(
            "A tick evaluates %,.0f controllers in %,.0f ns, unlinked (%s).",
            profile.perTick((double) total.evaluations()),
            profile.perTick(total.nanos()),
            Words.count(total.samples(), "sample")));

    out.printf("%n" + STATE_ROW, "Share", "Runs", "Evaluations", "ns a run", "State", "Place");
    profile.states().stream().limit(top).forEach(row -> print(out, row));
    more(out, profile.states().size() - top);

    out.printf(
        "%n" + CONTROLLER_ROW,
        "Share",
        "Evaluations",
        "Fired",
        "ns each",
        "State",
        "Controller",
        "Place");
    profile.controllers().stream().limit(top).forEach(row -> print(out, row));
    more(out, profile.controllers().size() - top);
  }

  private void print(PrintWriter out, StateRow row) {
    Cost cost = row.cost();
    out.printf(
        STATE_ROW,
        format("%.1f%%", 100 * cost.share()),
        format("%,d", row.runs()),
        format("%,d", cost.evaluations()),
        each(cost, row.runs()),
        String.valueOf(row.state().number()),
        place(row.state(), row.state().line()));
  }

  private void print(PrintWriter out, ControllerRow row) {
    Cost cost = row.cost();
    ListedController controller = row.controller();
    out.printf(
        CONTROLLER_ROW,
        format("%.1f%%", 100 * cost.share()),
        format("%,d", cost.evaluations()),
        format("%,d", cost.fired()),
        each(cost, cost.evaluations()),
        String.valueOf(controller.state().number()),
        controller.type(),
        (place(controller.state(), controller.line()) + "  " + plain(controller.label())).strip());
  }

  /** A file that several fighters have, as with the common states, does not say whose it is. */
  private String place(ListedState state, int line) {
    long holders =
        profile.match().listings().stream().filter(l -> l.files().contains(state.file())).count();
    return plain(
        state.file() + ":" + line + (holders > 1 ? " (" + state.fighter().name() + ")" : ""));
  }

  private static String each(Cost cost, long times) {
    return cost.isTimed() ? format("%,.0f", cost.nanos() / times) : "-";
  }

  private static void more(PrintWriter out, int rows) {
    if (rows > 0) {
      out.println(format("%6s and %,d more", "", rows));
    }
  }

  List<JsonOutput.Fields> controllersJson() {
    return profile.controllers().stream()
        .<JsonOutput.Fields>map(
            row ->
                json -> {
                  writeController(json, row.controller());
                  writeCost(json, row.cost());
                })
        .toList();
  }

  List<JsonOutput.Fields> statesJson() {
    return profile.states().stream()
        .<JsonOutput.Fields>map(
            row ->
                json -> {
                  writePlace(json, row.state(), row.state().line());
                  json.writeNumberField("runs", row.runs());
                  writeCost(json, row.cost());
                })
        .toList();
  }

  static void writeController(JsonGenerator json, ListedController controller) throws IOException {
    writePlace(json, controller.state(), controller.line());
    json.writeStringField("controller", controller.type());
    json.writeStringField("label", controller.label());
  }

  private static void writePlace(JsonGenerator json, ListedState state, int line)
      throws IOException {
    json.writeStringField("character", state.fighter().name());
    json.writeStringField("file", state.file());
    json.writeNumberField("line", line);
    json.writeNumberField("state", state.number());
  }

  private static void writeCost(JsonGenerator json, Cost cost) throws IOException {
    json.writeNumberField("evaluations", cost.evaluations());
    json.writeNumberField("fired", cost.fired());
    json.writeNumberField("share", cost.share());
    json.writeNumberField("samples", cost.samples());
    json.writeNumberField("ns", Math.round(cost.nanos()));
  }
}
