package dev.hitstop.io.server.training;

import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.io.server.wire.Opened;
import java.util.ArrayList;
import java.util.List;

/** The {@link Features}, then the client's own. */
final class VectorObserver implements Observer {
  private final List<Opened.Feature> features = new ArrayList<>();
  private final List<Formulas.Given> extras;

  VectorObserver(Rules rules, List<Formulas.Given> extras) {
    this.extras = extras;
    Features.walk(Episode.begin(rules, 0), rules.clients.get(0).side(), new Namer());
    extras.forEach(extra -> add(extra.text, -Float.MAX_VALUE, Float.MAX_VALUE));
  }

  @Override
  public int bytes() {
    return features.size() * Float.BYTES;
  }

  @Override
  public void describe(Opened.Builder opened) {
    opened.addAllFeatures(features).addShape(features.size());
  }

  @Override
  public void write(Episode episode, MatchValues values, byte[] into, int offset) {
    var packer = new Packer(into, offset);
    Features.walk(episode, values.side(), packer);
    for (Formulas.Given extra : extras) {
      packer.put(extra.evaluate(episode, values));
    }
  }

  private void add(String name, float low, float high) {
    features.add(Opened.Feature.newBuilder().setName(name).setLow(low).setHigh(high).build());
  }

  private final class Namer implements Features.Sink {
    private String prefix = "";

    @Override
    public void group(String next) {
      prefix = next;
    }

    @Override
    public void share(String name, double value) {
      add(prefix + name, 0, 1);
    }

    @Override
    public void signed(String name, double value) {
      add(prefix + name, -1, 1);
    }
  }

  private static final class Packer implements Features.Sink {
    private final byte[] into;
    private int offset;

    Packer(byte[] into, int offset) {
      this.into = into;
      this.offset = offset;
    }

    @Override
    public void group(String prefix) {}

    // In both, NaN fails every comparison and becomes 0, as does a negative zero.
    @Override
    public void share(String name, double value) {
      put(value > 1 ? 1 : value > 0 ? (float) value : 0);
    }

    @Override
    public void signed(String name, double value) {
      put(value > 1 ? 1 : value < -1 ? -1 : Math.abs(value) > 0 ? (float) value : 0);
    }

    void put(float value) {
      Packed.putFloat(into, offset, value);
      offset += Float.BYTES;
    }
  }
}
