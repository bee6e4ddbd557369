/* Prints the spans that regexec gives: posix_search PATTERN TEXT [FLAGS], with flags of i and m. */
#include <regex.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char** argv) {
  const char* flags = argc > 3 ? argv[3] : "";
  const int icase = strchr(flags, 'i') ? REG_ICASE : 0;
  const int newline = strchr(flags, 'm') ? REG_NEWLINE : 0;
  regex_t regex;
  regmatch_t spans[256];
  if (argc < 3 || regcomp(&regex, argv[1], REG_EXTENDED | icase | newline) != 0) return 2;
  if (regex.re_nsub >= 256) return 2;
  if (regexec(&regex, argv[2], regex.re_nsub + 1, spans, 0) != 0) return puts("null") < 0;
  for (size_t i = 0; i <= regex.re_nsub; ++i) {
    putchar(i == 0 ? '[' : ',');
    if (spans[i].rm_so < 0) {
      printf("null");
    } else {
      printf("[%d,%d]", (int)spans[i].rm_so, (int)spans[i].rm_eo);
    }
  }
  return puts("]") < 0;
}
