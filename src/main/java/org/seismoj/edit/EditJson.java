package org.seismoj.edit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.seismoj.base.InputException;
import org.seismoj.point.Point;
import org.seismoj.settings.ValueType;

/** Corrections as they are stored. These names are part of the saved format. */
public final class EditJson {
  private EditJson() {}

  public static JsonArray write(Corrections corrections) {
    var array = new JsonArray();
    corrections.edits().forEach(edit -> array.add(write(edit)));
    return array;
  }

  private static JsonObject write(Edit edit) {
    if (edit instanceof Edit.SetFiducial e) {
      return object("set_fiducial", "point", e.point(), "time_ms", e.timeMs());
    }
    if (edit instanceof Edit.DeleteFiducial e) return object("delete_fiducial", "point", e.point());
    if (edit instanceof Edit.AddBeat e) return object("add_beat", "time_s", e.timeS());
    if (edit instanceof Edit.MoveBeat e) {
      return object("move_beat", "beat_s", e.beatS(), "time_s", e.timeS());
    }
    if (edit instanceof Edit.DeleteBeat e) return object("delete_beat", "beat_s", e.beatS());
    if (edit instanceof Edit.SetPoint e) {
      return object("set_point", "beat_s", e.beatS(), "point", e.point(), "time_s", e.timeS());
    }
    if (edit instanceof Edit.DeletePoint e) {
      return object("delete_point", "beat_s", e.beatS(), "point", e.point());
    }
    if (edit instanceof Edit.IncludeRange e) {
      return object("include_range", "from_s", e.fromS(), "to_s", e.toS());
    }
    var range = (Edit.ExcludeRange) edit;
    return object("exclude_range", "from_s", range.fromS(), "to_s", range.toS());
  }

  private static JsonObject object(String kind, Object... keysAndValues) {
    var object = new JsonObject();
    object.addProperty("edit", kind);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (keysAndValues[i + 1] instanceof Double number) {
        object.addProperty(keysAndValues[i].toString(), number);
      } else {
        object.addProperty(keysAndValues[i].toString(), keysAndValues[i + 1].toString());
      }
    }
    return object;
  }

  public static Corrections read(JsonArray array) {
    var edits = new ArrayList<Edit>();
    for (JsonElement element : array) {
      try {
        edits.add(read(new JsonFields(element)));
      } catch (InputException e) {
        throw new InputException("correction " + (edits.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return new Corrections(edits);
  }

  private static Edit read(JsonFields edit) {
    return switch (edit.text("edit")) {
      case "set_fiducial" -> new Edit.SetFiducial(point(edit), edit.number("time_ms"));
      case "delete_fiducial" -> new Edit.DeleteFiducial(point(edit));
      case "add_beat" -> new Edit.AddBeat(edit.number("time_s"));
      case "move_beat" -> new Edit.MoveBeat(edit.number("beat_s"), edit.number("time_s"));
      case "delete_beat" -> new Edit.DeleteBeat(edit.number("beat_s"));
      case "set_point" ->
          new Edit.SetPoint(edit.number("beat_s"), point(edit), edit.number("time_s"));
      case "delete_point" -> new Edit.DeletePoint(edit.number("beat_s"), point(edit));
      case "exclude_range" -> new Edit.ExcludeRange(edit.number("from_s"), edit.number("to_s"));
      case "include_range" -> new Edit.IncludeRange(edit.number("from_s"), edit.number("to_s"));
      default -> throw new InputException("unknown edit " + edit.text("edit"));
    };
  }

  private static Point point(JsonFields edit) {
    return ValueType.choice(List.of(Point.values()), Point::name)
        .parser()
        .apply(edit.text("point"));
  }
}
