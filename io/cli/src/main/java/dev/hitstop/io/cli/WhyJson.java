package dev.hitstop.io.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.ListedState;
import dev.hitstop.engine.script.TracedTrigger.Term;
import dev.hitstop.expr.closure.Values;
import dev.hitstop.metrics.profile.Explanation;
import dev.hitstop.metrics.profile.Explanation.Account;
import dev.hitstop.metrics.profile.Explanation.Change;
import dev.hitstop.metrics.profile.Explanation.Moment;
import dev.hitstop.metrics.profile.Explanation.Reading;
import dev.hitstop.metrics.profile.Explanation.Ticks;
import dev.hitstop.metrics.profile.Explanation.Visit;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code profile --why --json} prints for one fighter's controller. */
record WhyJson(Explanation why) implements JsonOutput.Fields {
  private interface Writer<T> {
    void write(JsonGenerator json, T value) throws IOException;
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    ProfileTables.writeController(json, why.controller());
    json.writeNumberField("tick", why.tick());
    json.writeBooleanField("left_out", why.controller().step() == null);
    object(json, "hidden_by", why.controller().state().hiddenBy(), WhyJson::statedef);
    list(json, "characters", why.accounts(), WhyJson::account);
    object(json, "state_runs", why.runs(), WhyJson::ticks);
    object(json, "fires", why.controller().step() == null ? null : why.firings(), WhyJson::ticks);
  }

  private static void statedef(JsonGenerator json, ListedState state) throws IOException {
    json.writeStringField("file", state.file());
    json.writeNumberField("line", state.line());
  }

  private static void account(JsonGenerator json, Account account) throws IOException {
    json.writeStringField("name", account.name());
    json.writeNumberField("player", account.player());
    json.writeObjectField("helper", account.helper());
    list(json, "visits", account.visits(), WhyJson::visit);
    list(json, "changes", account.changes(), WhyJson::change);
    json.writeNumberField("state_at_end", account.stateAtEnd());
  }

  private static void visit(JsonGenerator json, Visit visit) throws IOException {
    json.writeStringField("outcome", visit.outcome().name().toLowerCase(Locale.ROOT));
    controller(json, "interrupter", visit.interrupter());
    object(json, "moment", visit.moment(), WhyJson::moment);
    list(json, "triggers", visit.lines(), WhyJson::reading);
  }

  private static void moment(JsonGenerator json, Moment at) throws IOException {
    json.writeNumberField("state", at.state());
    json.writeNumberField("time", at.time());
    json.writeNumberField("anim", at.anim());
    json.writeNumberField("element", at.element());
    json.writeStringField("state_type", String.valueOf(at.stateType().letter()));
    json.writeStringField("move_type", String.valueOf(at.moveType().letter()));
    json.writeBooleanField("ctrl", at.ctrl());
    json.writeStringField("keys", at.keys());
    json.writeFieldName("commands");
    json.writeArray(at.commands().toArray(String[]::new), 0, at.commands().size());
  }

  private static void reading(JsonGenerator json, Reading reading) throws IOException {
    json.writeNumberField("line", reading.line().number());
    json.writeStringField("text", reading.line().code());
    json.writeBooleanField("reached", reading.reached());
    json.writeBooleanField("holds", reading.holds());
    value(json, reading.value());
    list(json, "terms", reading.terms(), WhyJson::term);
  }

  private static void term(JsonGenerator json, Term term) throws IOException {
    json.writeStringField("text", term.text());
    value(json, term.value());
  }

  private static void value(JsonGenerator json, long value) throws IOException {
    if (value == Values.BOTTOM) {
      json.writeNullField("value");
    } else if (Values.isFloat(value)) {
      json.writeNumberField("value", Values.toFloat(value));
    } else {
      json.writeNumberField("value", Values.toInt(value));
    }
  }

  private static void change(JsonGenerator json, Change change) throws IOException {
    json.writeNumberField("from", change.from());
    json.writeNumberField("to", change.to());
    controller(json, "cause", change.cause());
  }

  private static void ticks(JsonGenerator json, Ticks ticks) throws IOException {
    json.writeNumberField("ticks", ticks.count());
    json.writeObjectField("before", ticks.before() == 0 ? null : ticks.before());
    json.writeObjectField("after", ticks.after() == 0 ? null : ticks.after());
  }

  private static void controller(JsonGenerator json, String key, @Nullable ListedController named)
      throws IOException {
    object(json, key, named, ProfileTables::writeController);
  }

  private static <T> void object(
      JsonGenerator json, String key, @Nullable T value, Writer<T> fields) throws IOException {
    if (value == null) {
      json.writeNullField(key);
    } else {
      json.writeObjectFieldStart(key);
      fields.write(json, value);
      json.writeEndObject();
    }
  }

  private static <T> void list(JsonGenerator json, String key, List<T> values, Writer<T> fields)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (T value : values) {
      json.writeStartObject();
      fields.write(json, value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
