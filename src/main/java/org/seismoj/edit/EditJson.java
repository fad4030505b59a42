package org.seismoj.edit;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import org.seismoj.base.InputException;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** Corrections as they are stored. */
public final class EditJson {
  private EditJson() {}

  public static JsonArray write(Corrections corrections) {
    var array = new JsonArray();
    corrections.edits().forEach(edit -> array.add(write(edit)));
    return array;
  }

  private static JsonObject write(Edit edit) {
    EditKind kind = EditKind.of(edit);
    var object = new JsonObject();
    object.addProperty("edit", kind.name());
    var gson = new Gson();
    kind.valuesOf(edit).forEach((key, value) -> object.add(key, gson.toJsonTree(value)));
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
    EditKind kind = EditKind.named(edit.text("edit"));
    var texts = new HashMap<String, String>();
    for (Option<?> key : kind.keys()) {
      boolean isNumber = key.type().kind() == ValueType.Kind.NUMBER;
      texts.put(
          key.key(), isNumber ? String.valueOf(edit.number(key.key())) : edit.text(key.key()));
    }
    return kind.create(new Values(kind.keys(), texts));
  }
}
