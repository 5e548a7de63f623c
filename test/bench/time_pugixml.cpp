/*
 * time_pugixml.cpp
 *	  Times paths with pugixml, on trees that stay in memory.
 *
 * Usage: time_pugixml SLOW_MS CAP_SECONDS
 *
 * A line of the input is "DIRECTORY TAB CHOP TAB PATH", where CHOP is "true" to drop text that is
 * only whitespace.  Each gets the line of timing.h in reply, or "capped".
 */
#include <sys/wait.h>

#include <deque>
#include <filesystem>
#include <iostream>
#include <map>
#include <pugixml.hpp>
#include <set>

#include "timing.h"

using Corpus = std::deque<pugi::xml_document>;

static const Corpus *corpus;

static void
load(Corpus &documents, const std::string &directory, bool chop)
{
	unsigned options = pugi::parse_default | pugi::parse_comments | pugi::parse_pi |
					   (chop ? 0 : pugi::parse_ws_pcdata);
	std::set<std::filesystem::path> files(std::filesystem::directory_iterator(directory), {});

	for (const auto &file : files)
	{
		pugi::xml_parse_result result = documents.emplace_back().load_file(file.c_str(), options);

		if (!result)
		{
			std::cerr << "time_pugixml: " << file << ": " << result.description() << "\n";
			exit(1);
		}
	}
}

static long long
count_characters(const char *text)
{
	long long count = 0;

	for (; *text != '\0'; text++)
		count += (*text & 0xC0) != 0x80;
	return count;
}

static long long
text_length(pugi::xml_node node)
{
	long long length = count_characters(node.value());

	for (pugi::xml_node child : node.children())
		if (child.type() != pugi::node_comment && child.type() != pugi::node_pi)
			length += text_length(child);
	return length;
}

static Answer
execute(const char *path)
{
	pugi::xpath_query query(path);
	Answer answer = {0, 0};

	for (const pugi::xml_document &document : *corpus)
	{
		for (const pugi::xpath_node &found : query.evaluate_node_set(document))
		{
			answer.nodes++;
			answer.length += found.attribute() ? count_characters(found.attribute().value())
											   : text_length(found.node());
		}
	}
	return answer;
}

int
main(int argc, char **argv)
{
	std::map<std::string, Corpus> corpora;
	std::string directory, chop, path;

	if (argc != 3)
	{
		std::cerr << "Usage: time_pugixml SLOW_MS CAP_SECONDS\n";
		return 2;
	}
	while (getline(std::cin, directory, '\t') && getline(std::cin, chop, '\t') &&
		   getline(std::cin, path))
	{
		int status;

		if (corpora[directory].empty())
			load(corpora[directory], directory, chop == "true");
		corpus = &corpora[directory];

		/* A child can be stopped without the loss of the trees. */
		if (fork() == 0)
		{
			time_query(execute, path.c_str(), atof(argv[1]), atoi(argv[2]));
			_exit(0);
		}
		if (wait(&status) < 0 || !WIFEXITED(status))
			return 1;
		if (WEXITSTATUS(status) == EXIT_CAPPED)
			std::cout << "capped" << std::endl;
	}
	return 0;
}
