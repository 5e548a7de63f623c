import java.util.ArrayList;
import java.util.List;

/** Changed copies of lists. */
final class Lists {
	static <T> List<T> without(List<T> list, int index) {
		var copy = new ArrayList<>(list);

		copy.remove(index);
		return copy;
	}

	static <T> List<T> with(List<T> list, int index, T member) {
		var copy = new ArrayList<>(list);

		copy.set(index, member);
		return copy;
	}
}
