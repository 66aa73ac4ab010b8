package syslens.data;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a text table, where the file alone leaves doubt. What is null is found from the file.
 *
 * @param flat take every number, in reading order, as one row
 * @param delimiter the character between cells; a space stands for any run of white space
 * @param decimalMark a point or a comma
 * @param skipRows how many lines precede the numbers
 * @param skipColumns how many columns of labels precede the numbers
 */
public record ReadOptions(
        boolean flat,
        @Nullable Character delimiter,
        @Nullable Character decimalMark,
        @Nullable Integer skipRows,
        @Nullable Integer skipColumns) {
    /** Everything is found from the file. */
    public static final ReadOptions DETECT = new ReadOptions(false, null, null, null, null);
}
