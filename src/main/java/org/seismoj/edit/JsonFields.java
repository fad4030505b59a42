package org.seismoj.edit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.Map;
import org.seismoj.base.InputException;

/**
 * The fields of a JSON object; one that is absent or of the wrong kind is an error that names it.
 */
public final class JsonFields {
  private final JsonObject object;

  public JsonFields(JsonElement element) {
    if (!(element instanceof JsonObject found)) throw new InputException("needs an object in { }");
    object = found;
  }

  public String text(String key) {
    return field(key, JsonPrimitive.class, "a value").getAsString();
  }

  public double number(String key) {
    JsonPrimitive value = field(key, JsonPrimitive.class, "a number");
    if (!value.isNumber() || !Double.isFinite(value.getAsDouble())) {
      throw new InputException("\"" + key + "\" needs a number");
    }
    return value.getAsDouble();
  }

  public JsonArray array(String key) {
    return field(key, JsonArray.class, "a list");
  }

  public JsonFields object(String key) {
    return new JsonFields(field(key, JsonObject.class, "an object"));
  }

  /** All fields, as text. */
  public Map<String, String> texts() {
    var texts = new LinkedHashMap<String, String>();
    object.keySet().forEach(key -> texts.put(key, text(key)));
    return texts;
  }

  private <T extends JsonElement> T field(String key, Class<T> kind, String needed) {
    JsonElement value = object.get(key);
    if (!kind.isInstance(value)) throw new InputException("\"" + key + "\" needs " + needed);
    return kind.cast(value);
  }
}
