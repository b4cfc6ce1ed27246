# frozen_string_literal: true

# Loads the test files that its arguments name, and those in the folders that they name.
files = ARGV.flat_map do |path|
  next path unless File.directory?(path)

  Dir.glob('**/{*_test,*_spec,test_*,spec_*,tc_*}.rb', base: path)
     .grep_v(%r{\A(?:system|dummy|fixtures)/|(?:\A|/)(?:test|spec)_helper[^/]*\z}).sort.map { |name| File.join(path, name) }
end
ARGV.clear
files.each { |path| require File.expand_path(path) }
# Tests that leave it to their task to start minitest would otherwise pass without running.
require 'minitest/autorun' if defined?(Minitest::Test)
