package org.seismoj.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SignificantDigitsTest {
  @Test
  void theQuickWayAgreesWithExactArithmetic() {
    var random = new Random(1);
    for (int n = 0; n < 20_000; n++) {
      // Few digits make many ties, and many values that round up to a power of ten.
      long units = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(9));
      double value = BigDecimal.valueOf(units, random.nextInt(14)).doubleValue();
      int digits = 1 + random.nextInt(8);
      BigDecimal exact = BigDecimal.valueOf(value).round(new MathContext(digits));
      assertEquals(exact.stripTrailingZeros().toPlainString(), Numbers.significant(value, digits));
    }
  }
}
