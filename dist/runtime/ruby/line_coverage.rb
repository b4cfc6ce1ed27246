# frozen_string_literal: true

require 'coverage'

folder = ENV.fetch('MUTAGATE_COVERAGE')
wanted = File.readlines(File.join(folder, 'sources.txt'), chomp: true, encoding: 'UTF-8').map { |path| File.realpath(path) }
names = wanted.map { |path| File.basename(path) }
Coverage.start

# Registered first, so it runs after the hook in which minitest runs the tests.
at_exit do
  records = Coverage.peek_result.filter_map do |path, counts|
    next unless names.include?(File.basename(path)) && File.exist?(path) && wanted.include?(File.realpath(path))

    lines = counts.each_with_index.filter_map { |count, at| "DA:#{at + 1},#{count}\n" if count }
    "SF:#{File.realpath(path)}\n#{lines.join}end_of_record\n"
  end
  File.write(File.join(folder, "#{Process.pid}.info"), records.join, mode: 'a')
rescue RuntimeError
  # The tests have stopped the measurement themselves. What it then misses gets a run of its own.
end
