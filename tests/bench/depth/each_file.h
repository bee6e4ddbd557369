// Calls runs_with_no_error on each file of the folder that is its argument, and prints how many did.
#pragma once

#include <dirent.h>
#include <stdio.h>
#include <unistd.h>

int main(int count, char** arguments) {
  static char text[1 << 20];
  int clean = 0;
  if (count != 2 || chdir(arguments[1]) != 0) return 2;
  DIR* folder = opendir(".");
  for (const struct dirent* entry; (entry = readdir(folder)) != NULL;) {
    FILE* file = entry->d_type == DT_REG ? fopen(entry->d_name, "rb") : NULL;
    if (file == NULL) continue;
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    clean += runs_with_no_error(text);
  }
  printf("%d\n", clean);
}
