package org.seismoj.fiji.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.seismoj.base.InputException;

class MacroOptionsTest {
  @Test
  void readsImageJsForms() {
    assertThat(MacroOptions.parse(" a=1  b=[x [y] z] c='it''s' d= e=C:\\f "))
        .containsExactly(
            Map.entry("a", "1"),
            Map.entry("b", "x [y] z"),
            Map.entry("c", "it's"),
            Map.entry("d", ""),
            Map.entry("e", "C:\\f"));
  }

  @Test
  void refusesAValueThatDoesNotEnd() {
    assertThatThrownBy(() -> MacroOptions.parse("open=[a b"))
        .hasMessage("the brackets or quotes of open do not pair");
    assertThatThrownBy(() -> MacroOptions.parse("open=[a]b")).isInstanceOf(InputException.class);
  }

  @Property(seed = "1", tries = 1000)
  void anyTextStaysOneValue(
      @ForAll
          @StringLength(max = 8)
          @Chars({'[', ']', '\'', '"', ' ', '=', '&', '\\', '\n', '\u2003', 'a'})
          String text) {
    Map<String, String> values = Map.of("first", text, "second", text);
    assertThat(MacroOptions.parse(MacroOptions.format(values))).isEqualTo(values);
  }

  @Test
  void aNameCannotEndTheRecordedLine() {
    assertThat(MacroCall.of("SCG Open Recording...").with("open", "C:\\a\"); exit(\"\n").line())
        .isEqualTo("run(\"SCG Open Recording...\", \"open=[C:\\\\a\\\"); exit(\\\"\\n]\");");
  }
}
