package org.seismoj.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.seismoj.activity.Posture;
import org.seismoj.base.InputException;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.TimeRanges.Range;

/**
 * What the wearer does.
 *
 * @param bouts movements other than turns
 * @param turns changes of posture, by time; before the first, the wearer is supine
 */
public record Behaviour(List<Range> bouts, List<Turn> turns) {
  static final Behaviour RESTING = new Behaviour(List.of(), List.of());
  static final double TURN_S = 3;

  private static final List<Posture> ASLEEP =
      List.of(Posture.SUPINE, Posture.LEFT, Posture.SUPINE, Posture.RIGHT);

  /** The start of a posture. */
  public record Turn(double timeS, Posture posture) {
    public Turn {
      if (posture == Posture.UNKNOWN) throw new InputException("a simulated posture must be known");
    }
  }

  public Behaviour {
    bouts = List.copyOf(bouts);
    turns = turns.stream().sorted(Comparator.comparingDouble(Turn::timeS)).toList();
  }

  static Behaviour dailyLife(Scenario scenario) {
    var random = new Random(Noise.mix(scenario.seed));
    var bouts = new ArrayList<Range>();
    var turns = new ArrayList<Turn>();
    double timeS = 0;
    while (timeS < scenario.durationS) {
      double hour = scenario.hourAt(timeS);
      boolean night = hour >= 23 || hour < 7;
      double endS = timeS + 1 + 3600 * ((night ? 31 - hour : 23 - hour) % 24);
      turns.add(
          new Turn(timeS, night ? ASLEEP.get(random.nextInt(ASLEEP.size())) : Posture.UPRIGHT));
      if (night) endS = Math.min(endS, timeS + random.nextDouble(600, 3600));
      while (timeS < endS) {
        double fromS = timeS + 15 + random.nextExponential() * (night ? 900 : 100);
        timeS = Math.min(endS, fromS + 2 + random.nextExponential() * (night ? 5 : 60));
        bouts.add(new Range(fromS, timeS));
      }
    }
    return new Behaviour(bouts, turns);
  }

  /** All movement, turns included. */
  public TimeRanges movement() {
    var turning =
        turns.stream()
            .filter(turn -> turn.timeS() > 0)
            .map(turn -> new Range(turn.timeS(), turn.timeS() + TURN_S));
    return TimeRanges.of(Stream.concat(bouts.stream(), turning).toList());
  }

  /** The posture that is held, or being taken up, at a time. */
  public Posture postureAt(double timeS) {
    int turn = turnAt(timeS);
    return turn < 0 ? Posture.SUPINE : turns.get(turn).posture();
  }

  /** The index of the last turn that has begun, or −1. */
  int turnAt(double timeS) {
    double nowS = Math.max(0, timeS);
    return (int) Sorted.firstThat(turns.size(), i -> turns.get((int) i).timeS() > nowS) - 1;
  }

  Behaviour moving(Range bout) {
    return new Behaviour(Stream.concat(bouts.stream(), Stream.of(bout)).toList(), turns);
  }

  Behaviour turning(Turn turn) {
    return new Behaviour(bouts, Stream.concat(turns.stream(), Stream.of(turn)).toList());
  }
}
