# frozen_string_literal: true

# Loaded through RUBYOPT into every Ruby process of the tests, before Bundler. It must activate no gem.
module MutagatePreload
  NAME_OF = Module.instance_method(:name)

  # Calls the block once, at the first `end` of the named module after which it has the method.
  def self.once_defined(name, method)
    trace = TracePoint.new(:end) do |event|
      found = event.self
      next unless NAME_OF.bind(found).call == name && found.respond_to?(method)

      trace.disable
      yield found
    end
    trace.enable
  end

  # A run of some of the tests misses any minimum, and so does a mutant that skips a line. Neither is a failed test.
  module IdleSimpleCov
    def start(*); end
  end

  once_defined('SimpleCov', :start) { |simplecov| simplecov.singleton_class.prepend(IdleSimpleCov) }
end

require_relative 'line_coverage' if ENV['MUTAGATE_COVERAGE']
require_relative 'first_failure' if ENV['MUTAGATE_BAIL']
