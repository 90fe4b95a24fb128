package org.mcfleet.planner.internal.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;
import org.mcfleet.store.Published;

final class PublishedViewTest {
  @Test
  void noQuestionAboutTheFleetGetsADefaultAnswer() {
    assertThat(PublishedView.class.getMethods())
        .filteredOn(method -> method.getDeclaringClass() == Published.class)
        .extracting(Method::getName)
        .isEmpty();
  }
}
